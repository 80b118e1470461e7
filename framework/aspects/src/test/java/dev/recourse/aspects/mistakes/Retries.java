package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.RetryOnError;
import java.io.IOException;

class Retries {
    @Refused("""
            @RetryOnError on Retries.misspelt(): no method named isTransent.
            Did you mean isTransient(IOException)? A handler takes the error or nothing, and returns boolean.""")
    @RetryOnError(when = "isTransent")
    void misspelt() {}

    @Refused("""
            @RetryOnError on Retries.disjoint(): it can never run, because isTransient(IOException) takes none of the errors that on names.
            Widen its error parameter, or remove on.""")
    @RetryOnError(on = IllegalStateException.class, when = "isTransient")
    void disjoint() {}

    @Refused("""
            @RetryOnError on Retries.noDuration(): isTransient(IOException) returns boolean.
            A handler takes the error or nothing, and returns Duration.""")
    @RetryOnError(delayFrom = "isTransient")
    void noDuration() {}

    @Refused("""
            @RetryOnError on Retries.noResult(): whenResult needs one result, but the method returns void.
            Return a value, a future or a Mono of one, or remove whenResult.""")
    @RetryOnError(whenResult = "isPending")
    void noResult() {}

    @Refused("""
            @RetryOnError on Retries.otherResult(): the parameters of isPending(String) do not fit.
            A handler takes the result or nothing, and returns boolean.""")
    @RetryOnError(whenResult = "isPending")
    int otherResult() {
        return 0;
    }

    @RetryOnError(on = Exception.class, when = "isTransient", whenResult = "isPending", timeout = "2s")
    String correct() {
        return "";
    }

    boolean isTransient(IOException error) {
        return true;
    }

    boolean isPending(String state) {
        return true;
    }
}
