package dev.recourse.spring.internal.check;

import java.util.List;

/** A bean that looks at the settings at start-up, for what is accepted but does nothing. */
public interface SettingsCheck {
    List<StartupWarning> check();
}
