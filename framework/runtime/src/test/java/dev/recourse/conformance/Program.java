package dev.recourse.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import dev.recourse.Block;
import dev.recourse.Condition;
import dev.recourse.Conditions;
import dev.recourse.Handler;
import dev.recourse.Handlers;
import dev.recourse.Message;
import dev.recourse.Resolution;
import dev.recourse.Restarts;
import dev.recourse.TryCatch;
import dev.recourse.Warning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs one program that record.R has made, through the public API alone. */
final class Program {
    static class ErrA extends RuntimeException {
        ErrA(String text) {
            super(text);
        }
    }

    static final class ErrB extends ErrA {
        ErrB(String text) {
            super(text);
        }
    }

    interface WarnA extends Warning {}

    interface WarnB extends WarnA {}

    interface MsgA extends Message {}

    interface Custom extends Condition {}

    private static final Map<String, Class<?>> CLASSES = Map.ofEntries(
            Map.entry("error", Exception.class),
            Map.entry("errA", ErrA.class),
            Map.entry("errB", ErrB.class),
            Map.entry("errC", ArithmeticException.class),
            Map.entry("warning", Warning.class),
            Map.entry("warnA", WarnA.class),
            Map.entry("warnB", WarnB.class),
            Map.entry("message", Message.class),
            Map.entry("msgA", MsgA.class),
            Map.entry("custom", Custom.class),
            Map.entry("any", Object.class));

    private final List<String> trace = new ArrayList<>();

    /** The trace, and then the value or the error. */
    static List<String> run(JsonNode form, boolean strict) {
        Program program = new Program();
        Handlers outermost = Handlers.on(Message.class, message -> program.muffle("informed", message));
        Block<String, RuntimeException> body = () -> program.eval(form, null);
        try {
            String value = strict
                    ? outermost.call(() -> Conditions.warningsAsErrors(body))
                    : outermost
                            .and(Warning.class, warning -> program.muffle("warned", warning))
                            .call(body);
            program.trace.add("value " + value);
        } catch (RuntimeException e) {
            program.trace.add("error " + e.getMessage());
        }
        return program.trace;
    }

    private Resolution muffle(String label, Condition condition) {
        note(label, condition);
        return Resolution.muffle();
    }

    private void note(String label, Object condition) {
        trace.add(
                label + ":" + (condition instanceof Exception e ? e.getMessage() : ((Condition) condition).message()));
    }

    private String eval(JsonNode form, Object caught) {
        String first = form.path(1).asText();
        String second = form.path(2).asText();
        switch (form.get(0).asText()) {
            case "note" -> {
                trace.add(first);
                return first;
            }
            case "seq" -> {
                String last = null;
                for (int i = 1; i < form.size(); i++) {
                    last = eval(form.get(i), caught);
                }
                return last;
            }
            case "warn" -> Conditions.warn((Warning) condition(first, second));
            case "inform" -> Conditions.inform((Message) condition(first, second));
            case "signal" -> Conditions.signal((Condition) condition(first, second));
            case "stop" -> Conditions.stop((RuntimeException) condition(first, second));
            case "rethrow" -> Conditions.stop((RuntimeException) caught);
            case "invoke" -> Restarts.tryInvoke(first, second);
            default -> {
                return scope(form, caught);
            }
        }
        return "-";
    }

    private String scope(JsonNode form, Object caught) {
        return switch (form.get(0).asText()) {
            case "handle" -> calling(form.get(1)).call(() -> eval(form.get(2), caught));
            case "catch" -> exiting(form.get(1), () -> eval(form.get(2), caught));
            case "finally" ->
                TryCatch.of(() -> eval(form.get(1), caught))
                        .andFinally(() -> eval(form.get(2), caught))
                        .call();
            case "offer" ->
                Restarts.offer(form.get(1).asText(), arguments -> {
                            trace.add(form.get(1).asText() + ":" + arguments[0]);
                            eval(form.get(2), caught);
                            return (String) arguments[0];
                        })
                        .call(() -> eval(form.get(3), caught));
            default -> throw new AssertionError("unknown form " + form);
        };
    }

    private Handlers calling(JsonNode specs) {
        Handlers handlers = null;
        for (JsonNode spec : specs) {
            Class<?> type = CLASSES.get(spec.get("on").asText());
            Handler<Object> handler = condition -> decide(spec, condition);
            handlers = handlers == null ? Handlers.on(type, handler) : handlers.and(type, handler);
        }
        return handlers;
    }

    private Resolution decide(JsonNode spec, Object condition) {
        String id = spec.get("id").asText();
        String then = spec.get("then").asText();
        note(id, condition);
        eval(spec.get("body"), null);
        if (then.equals("muffle") && (condition instanceof Warning || condition instanceof Message)) {
            return Resolution.muffle();
        }
        return Restarts.isAvailable(then) ? Resolution.restart(then, id) : Resolution.decline();
    }

    private String exiting(JsonNode specs, Block<String, RuntimeException> body) {
        TryCatch<String, RuntimeException> block = TryCatch.of(body);
        for (JsonNode spec : specs) {
            block = block.on(CLASSES.get(spec.get("on").asText()), condition -> {
                note(spec.get("id").asText(), condition);
                return eval(spec.get("body"), condition);
            });
        }
        return block.call();
    }

    private static Object condition(String type, String text) {
        return switch (type) {
            case "error" -> new RuntimeException(text);
            case "errA" -> new ErrA(text);
            case "errB" -> new ErrB(text);
            case "errC" -> new ArithmeticException(text);
            case "warning" -> Warning.of(text);
            case "warnA" -> (WarnA) () -> text;
            case "warnB" -> (WarnB) () -> text;
            case "message" -> Message.of(text);
            case "msgA" -> (MsgA) () -> text;
            case "custom" -> (Custom) () -> text;
            default -> throw new AssertionError("unknown class " + type);
        };
    }
}
