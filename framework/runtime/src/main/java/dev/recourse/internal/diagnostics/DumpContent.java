package dev.recourse.internal.diagnostics;

import dev.recourse.internal.dump.DumpFormat;
import dev.recourse.internal.dump.JsonWriter;
import dev.recourse.internal.engine.Run;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.engine.ScopeStack;
import dev.recourse.internal.engine.Signal;
import dev.recourse.internal.restart.DefaultResolution;
import dev.recourse.internal.restart.RestartRegistry;
import dev.recourse.internal.text.Secrets;
import dev.recourse.internal.text.Throwables;
import dev.recourse.internal.text.Values;
import dev.recourse.internal.util.CallFrame;
import dev.recourse.internal.util.CallFrame.Argument;
import dev.recourse.internal.util.Texts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.slf4j.MDC;

/** What a dump says. The fields are a promise to users: add to them, or else raise the version. */
final class DumpContent {
    private static final int ITEMS = 128;

    private final Secrets secrets;

    private DumpContent(Secrets secrets) {
        this.secrets = secrets;
    }

    static byte[] of(LogEntry entry, Signal signal, Secrets secrets) {
        Map<String, Object> dump = new DumpContent(secrets).fields(entry, signal);
        byte[] json;
        int items = ITEMS;
        do {
            json = JsonWriter.write(dump, items).getBytes(StandardCharsets.UTF_8);
            dump.put("truncated", true);
            items /= 2;
        } while (json.length > DumpFormat.LARGEST && items > 0);
        return json;
    }

    private Map<String, Object> fields(LogEntry entry, Signal signal) {
        Throwable error = (Throwable) signal.condition();
        List<Throwable> chain = Throwables.chain(error);
        List<Argument> mdc = mdc();
        secrets.learn(mdc);
        Map<String, Object> dump = new LinkedHashMap<>();
        dump.put("format", DumpFormat.FORMAT);
        dump.put("version", DumpFormat.VERSION);
        dump.put("truncated", false);
        dump.put("time", entry.time().toString());
        dump.put("thread", entry.thread());
        dump.put("context", entry.context().stream().map(secrets::line).toList());
        dump.put("condition", failure(error));
        dump.put("causes", chain.stream().skip(1).map(this::failure).toList());
        dump.put(
                "suppressed",
                Stream.of(error.getSuppressed())
                        .limit(Throwables.MOST)
                        .map(this::failure)
                        .toList());
        dump.put("calls", entry.calls().stream().map(StackFrames::text).toList());
        dump.put(
                "frames", UnwoundCalls.framesOf(error).stream().map(this::frame).toList());
        dump.put("handlers", handlers());
        dump.put("restarts", restarts(signal));
        dump.put("mdc", values(mdc));
        return dump;
    }

    private Map<String, Object> failure(Throwable thrown) {
        Map<String, Object> failure = new LinkedHashMap<>();
        failure.put("type", thrown.getClass().getName());
        failure.put("message", secrets.mask(Texts.of(thrown), Secrets.LONGEST_TEXT));
        failure.put(
                "stack",
                Stream.of(thrown.getStackTrace())
                        .limit(ITEMS)
                        .map(StackFrames::text)
                        .toList());
        return failure;
    }

    private Map<String, Object> frame(CallFrame call) {
        Map<String, Object> frame = new LinkedHashMap<>();
        frame.put("class", call.type().getName());
        frame.put("method", brief(call.method()));
        frame.put("arguments", values(call.arguments()));
        return frame;
    }

    private List<Map<String, String>> values(List<Argument> arguments) {
        List<Map<String, String>> values = new ArrayList<>();
        for (Argument argument : arguments) {
            values.add(
                    new TreeMap<>(Map.of("name", brief(argument.name()), "value", Values.render(argument, secrets))));
        }
        return values;
    }

    private List<Map<String, String>> handlers() {
        List<Map<String, String>> handlers = new ArrayList<>();
        for (Scope scope = ScopeStack.top(); scope != null; scope = scope.outer()) {
            Run run = scope.run();
            CallFrame frame = run == null ? null : run.frame();
            String method = frame == null ? "block" : frame.method();
            for (String handler : scope.hasEnded() ? List.<String>of() : scope.describe()) {
                handlers.add(new TreeMap<>(Map.of("handler", brief(handler), "method", brief(method))));
            }
        }
        return handlers;
    }

    private List<String> restarts(Signal signal) {
        // The registry knows of a recoverable call only while a handler runs.
        Stream<String> own = signal.valueType() == null ? Stream.empty() : Stream.of(DefaultResolution.USE_VALUE);
        return Stream.concat(own, RestartRegistry.available().stream())
                .distinct()
                .map(this::brief)
                .toList();
    }

    private static List<Argument> mdc() {
        Map<String, String> mdc = MDC.getCopyOfContextMap();
        return mdc == null
                ? List.of()
                : mdc.entrySet().stream()
                        .map(each -> new Argument(each.getKey(), each.getValue(), false))
                        .sorted(Comparator.comparing(Argument::name))
                        .toList();
    }

    private String brief(String text) {
        return secrets.mask(text, Values.LONGEST);
    }
}
