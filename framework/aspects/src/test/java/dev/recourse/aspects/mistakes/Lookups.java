package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.Finally;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.OnWarning;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;

class Lookups {
    record Price() {}

    static class PriceService {
        @Refused("""
                @OnError("fallbak") on PriceService.quote(String): no method named fallbak.
                Did you mean fallback(IOException, String)? A handler takes the error, then all or none of (String), and returns Price.""")
        @OnError("fallbak")
        Price quote(String symbol) {
            return null;
        }

        Price fallback(IOException e, String symbol) {
            return null;
        }
    }

    static class NothingNear {
        @Refused("""
                @Finally("tidy") on NothingNear.run(): no method named tidy.
                A handler takes nothing.""")
        @Finally("tidy")
        void run() {}
    }

    static class ItsOwnHandler {
        @Refused("""
                @Finally("run") on ItsOwnHandler.run(): a method cannot be its own handler.
                A handler takes nothing.""")
        @Finally("run")
        void run() {}
    }

    static class SomeOfTheArguments {
        @Refused("""
                @OnError("h") on SomeOfTheArguments.run(String, int): the parameters of h(Exception, String) do not fit.
                A handler takes the error, then all or none of (String, int), and returns void.""")
        @OnError("h")
        void run(String s, int i) {}

        void h(Exception e, String s) {}
    }

    static class OtherTypeArgument {
        @Refused("""
                @Finally("h") on OtherTypeArgument.run(List<String>): the parameters of h(List<Integer>) do not fit.
                A handler takes all or none of (List<String>).""")
        @Finally("h")
        void run(List<String> items) {}

        void h(List<Integer> items) {}
    }

    static class BoundNotMet {
        @Refused("""
                @Finally("h") on BoundNotMet.run(String): the parameters of h(N) do not fit.
                A handler takes all or none of (String).""")
        @Finally("h")
        void run(String text) {}

        <N extends Number> void h(N number) {}
    }

    static class WrongKindOfCondition {
        @Refused("""
                @OnWarning("h") on WrongKindOfCondition.run(): the parameters of h(IOException) do not fit.
                A handler takes the warning or nothing, and returns void or Resolution.""")
        @OnWarning("h")
        void run() {}

        void h(IOException e) {}
    }

    static class Ambiguous {
        @Refused("""
                @OnError("h") on Ambiguous.run(String): h(IOException, String) and h(String, IOException) fit equally well.
                Rename or remove all but one of them.""")
        @OnError("h")
        void run(String s) {}

        void h(IOException e, String s) {}

        void h(String s, IOException e) {}
    }

    static class TooNarrow {
        @Refused("""
                @OnError("h") on TooNarrow.run(): on names IOException, which h(FileNotFoundException) cannot take.
                Widen the handler's error parameter, or narrow on.""")
        @OnError(value = "h", on = IOException.class)
        void run() {}

        void h(FileNotFoundException e) {}
    }

    static class Undeclared {
        @Refused("""
                @Finally("close") on Undeclared.run(): close() throws IOException, which the method does not declare.
                Add it to the throws clause of run, or catch it in the handler.""")
        @Finally("close")
        void run() {}

        void close() throws IOException {}
    }

    static class StaticMethod {
        @Refused("""
                @Finally("close") on StaticMethod.run(): the method is static, but close() is not.
                Make the handler static.""")
        @Finally("close")
        static void run() {}

        void close() {}
    }

    static class Success {
        @Refused("""
                @OnSuccess("h") on Success.run(): the parameters of h(int) do not fit.
                A handler takes the result or nothing, and returns void or String.""")
        @OnSuccess("h")
        String run() {
            return null;
        }

        void h(int count) {}
    }
}
