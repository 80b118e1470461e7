package dev.recourse.contract.woven;

import dev.recourse.Conditions;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.WithMessage;
import java.util.function.Supplier;

/** A woven class whose behaviour shows how often it is advised, and with which settings. */
public class Greeter implements Supplier<String> {
    @Override
    @WithMessage("${greeting:hello}")
    public String get() {
        return "greeted";
    }

    @WithMessage("static ${greeting:hello}")
    public static void greetAll() {}

    @OnWarning("acknowledge")
    public void run(Runnable work) {
        work.run();
    }

    private void acknowledge() {
        Conditions.inform("seen");
    }
}
