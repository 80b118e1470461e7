package dev.recourse.aspects.mistakes;

import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.OnCondition;
import dev.recourse.annotation.OnError;
import dev.recourse.annotation.OnSuccess;
import dev.recourse.annotation.Restartable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

class Returns {
    static class WrongReturn {
        @Refused("""
                @OnError("h") on WrongReturn.names(): h(Exception) returns List<Integer>.
                A handler takes the error or nothing, and returns List<String>.""")
        @OnError("h")
        List<String> names() {
            return null;
        }

        @Refused("""
                @OnCondition("h") on WrongReturn.calling(): h(Exception) returns List<Integer>.
                A handler takes the condition or nothing, and returns void or Resolution.""")
        @OnCondition("h")
        void calling() {}

        @Refused("""
                @OnCondition("h") on WrongReturn.exiting(): h(Exception) returns List<Integer>.
                A handler takes the condition or nothing, and returns int.""")
        @OnCondition(value = "h", exit = true)
        int exiting() {
            return 0;
        }

        @Refused("""
                @OnError("h") on WrongReturn.observed(): h(Exception) returns List<Integer>.
                A handler takes the error or nothing, and returns void, since rethrow is true.""")
        @OnError(value = "h", rethrow = true)
        List<Integer> observed() {
            return null;
        }

        @Refused("""
                @OnError("h") on WrongReturn.later(): h(Exception) returns List<Integer>.
                A handler takes the error or nothing, and returns String or CompletableFuture<String>.""")
        @OnError("h")
        CompletableFuture<String> later() {
            return null;
        }

        @Refused("""
                @DeferErrors on WrongReturn.deferring(): h(Exception) returns List<Integer>.
                A handler takes the DeferredErrorsException or nothing, and returns int.""")
        @DeferErrors(handler = "h")
        int deferring() {
            return 0;
        }

        @Refused("""
                @Restartable on WrongReturn.offering(): h(Exception) returns List<Integer>.
                A handler takes the restart's arguments, then all or none of (), and returns int.""")
        @Restartable(name = "zero", handler = "h")
        int offering() {
            return 0;
        }

        List<Integer> h(Exception e) {
            return null;
        }
    }

    static class InferredReturn {
        @Refused("""
                @OnError("h") on InferredReturn.run(Integer): h(Exception, U) returns U.
                A handler takes the error, then all or none of (Integer), and returns String.""")
        @OnError("h")
        String run(Integer i) {
            return null;
        }

        <U> U h(Exception e, U value) {
            return value;
        }
    }

    static class OneOverloadReturnsWrongly {
        @Refused("""
                @OnError("h") on OneOverloadReturnsWrongly.run(): h(IOException) returns int.
                A handler takes the error or nothing, and returns String.""")
        @OnError("h")
        String run() {
            return null;
        }

        String h(Exception e) {
            return null;
        }

        int h(IOException e) {
            return 0;
        }
    }

    static class Voids {
        @Refused("""
                @OnError("nothing") on Voids.count(): nothing() returns void.
                A handler takes the error or nothing, and returns int.""")
        @OnError("nothing")
        int count() {
            return 0;
        }

        @Refused("""
                @OnSuccess("count") on Voids.run(): count() returns int.
                A handler takes nothing, and returns void.""")
        @OnSuccess("count")
        void run() {}

        void nothing() {}
    }

    static class Others {
        @Refused("""
                @OnSuccess("read") on Others.count(): read() returns String.
                A handler takes the result or nothing, and returns void or int.""")
        @OnSuccess("read")
        int count() {
            return 0;
        }

        @Refused("""
                @Restartable on Others.restarted(): read() throws IOException, which the method does not declare.
                Add it to the throws clause of restarted, or catch it in the handler.""")
        @Restartable(name = "again", handler = "read")
        String restarted() throws FileNotFoundException {
            return "";
        }

        @Refused("""
                @OnError("same") on Others.bounded(N): same(N) returns N.
                A handler takes the error, then all or none of (N), and returns String.""")
        @OnError("same")
        <N extends Number> String bounded(N value) {
            return "";
        }

        String read() throws IOException {
            return "";
        }

        <N> N same(N value) {
            return value;
        }
    }
}
