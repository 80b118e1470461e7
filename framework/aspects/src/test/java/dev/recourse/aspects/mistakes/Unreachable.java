package dev.recourse.aspects.mistakes;

import dev.recourse.Condition;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnMessage;
import dev.recourse.annotation.OnWarning;
import dev.recourse.annotation.RethrowAs;
import dev.recourse.annotation.RetryOnError;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;

class Unreachable {
    @Refused("""
            @OnError("narrow") on Unreachable.run(): it can never run, because @OnError("wide") before it takes every FileNotFoundException.
            Write the more specific one first.""")
    @OnError("wide")
    @OnError("narrow")
    void run() {}

    @Refused("""
            @OnError("narrow") on Unreachable.excepted(): it can never run, because except rules out every FileNotFoundException.
            Narrow except, or remove the annotation.""")
    @OnError(value = "narrow", except = IOException.class)
    void excepted() {}

    @Refused("""
            @OnWarning("watch") on Unreachable.calling(): it can never run, because @OnCondition("leave") before it takes every Warning.
            Write the more specific one first.""")
    @OnCondition(value = "leave", exit = true)
    @OnWarning("watch")
    void calling() {}

    void wide(IOException e) {}

    void narrow(FileNotFoundException e) {}

    void leave(Condition c) {}

    void watch() {}

    @Refused("""
            @RethrowAs on Unreachable.translated(): it can never run, because @RethrowAs before it takes every IOException.
            Write the more specific one first.""")
    @RethrowAs(type = IllegalStateException.class)
    @RethrowAs(type = UncheckedIOException.class, on = IOException.class)
    void translated() {}

    @Refused("""
            @RetryOnError on Unreachable.retried(): it can never run, because except rules out every Exception.
            Narrow except, or remove the annotation.""")
    @RetryOnError(except = Exception.class)
    void retried() {}

    @Refused("""
            @OnError on Unreachable.together(): it can never run, because @OnError("wide") and @OnError("watch") before it take every IOException and Error.
            Write the more specific one first.""")
    @OnError("wide")
    @OnError(on = IllegalStateException.class)
    @OnError(value = "watch", on = Error.class)
    @OnError(on = {IOException.class, Error.class})
    void together() {}

    @Refused("""
            @OnCondition("watch") on Unreachable.anything(): it can never run, because @OnCondition("watch") before it takes every condition.
            Write the more specific one first.""")
    @OnCondition(value = "watch", exit = true)
    @OnCondition("watch")
    void anything() {}

    // These leave room.
    @OnError(on = IOException.class)
    @OnError(on = IOException.class, searchCauses = true)
    void causes() {}

    @OnError(on = IOException.class)
    @OnError(on = {IOException.class, IllegalStateException.class})
    void partly() {}

    @OnWarning(value = "watch", on = Serializable.class, exit = true)
    @OnMessage(value = "watch", on = Serializable.class)
    void otherKind() {}

    @OnWarning("watch")
    @OnWarning("watch")
    void observers() {}

    @OnError(except = {IOException.class})
    @OnError(on = FileNotFoundException.class)
    void underAnException() {}

    @Refused("""
            @OnError("narrow") on Unreachable.unrelatedExcept(): it can never run, because @OnError before it takes every FileNotFoundException.
            Write the more specific one first.""")
    @OnError(except = IllegalStateException.class)
    @OnError("narrow")
    void unrelatedExcept() {}
}
