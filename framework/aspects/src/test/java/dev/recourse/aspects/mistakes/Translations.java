package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.LogConditions;
import dev.recourse.annotation.RethrowAs;
import java.io.UncheckedIOException;

class Translations {
    abstract static class Vague extends RuntimeException {
        Vague(String message) {
            super(message);
        }
    }

    static class Mute extends RuntimeException {
        Mute(Throwable cause) {
            super(cause);
        }
    }

    @Refused("""
            @RethrowAs on Translations.vague(): Vague cannot be created.
            Name a concrete class with a constructor that takes (String, Throwable), (String) or (Throwable).""")
    @RethrowAs(type = Vague.class)
    void vague() {}

    @Refused("""
            @RethrowAs on Translations.mute(): no constructor of Mute takes a message.
            Add one that takes (String, Throwable), or remove message.""")
    @RethrowAs(type = Mute.class, message = "lost")
    void mute() {}

    @Refused("""
            @RethrowAs on Translations.narrow(): the cause of UncheckedIOException can only be of type IOException.
            Write on = IOException.class.""")
    @RethrowAs(type = UncheckedIOException.class)
    void narrow() {}

    @Refused("""
            @RethrowAs on Translations.template(String): message names {acount}, which is not a parameter.
            Did you mean {account}? It can name {account}, {0}, {message}. Write {{ for a brace.""")
    @RethrowAs(type = IllegalStateException.class, message = "No {acount}")
    void template(String account) {}

    @Refused("""
            @LogConditions on Translations.context(): context names {message}, which is not a parameter.
            Write {{ for a brace.""")
    @LogConditions(context = "{message}")
    void context() {}
}
