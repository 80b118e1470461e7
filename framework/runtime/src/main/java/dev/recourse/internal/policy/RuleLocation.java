package dev.recourse.internal.policy;

import dev.recourse.internal.util.SetupMistakes;

/** A rule of a policy, as a mistake names it. */
record RuleLocation(String policy, String when) {
    IllegalArgumentException mistake(String problem, String remedy) {
        return SetupMistakes.illegalArgument("Policy " + policy + ", when " + when + ": " + problem + ".\n" + remedy);
    }
}
