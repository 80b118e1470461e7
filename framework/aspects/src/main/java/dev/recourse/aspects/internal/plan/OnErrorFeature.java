package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.Log;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link OnError}. */
final class OnErrorFeature implements Feature<OnErrorFeature.Checked> {
    record Checked(Selection selection, boolean exits, Supplier<HandlerClause.Action> action) {}

    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(OnError.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(OnError.class, "value", "The method that gives the result."),
                Setting.of(OnError.class, "on", "The errors to handle."),
                Setting.of(OnError.class, "except", "Errors to leave alone."),
                Setting.of(OnError.class, "orElse", "A literal result, in place of a handler."),
                Setting.of(OnError.class, "rethrow", "Whether the error is only observed."),
                Setting.of(OnError.class, "searchCauses", "Whether to match causes too."));
    }

    @Override
    public Checked check(Use use, List<Checked> earlier) {
        boolean exits = !use.flag("rethrow");
        boolean literal = use.oneOf("value", "orElse").equals("orElse");
        String name = literal ? "" : use.text("value");
        List<ClassModel> on = use.classes("on");
        Supplier<HandlerClause.Action> action;
        if (name.isEmpty()) {
            HandlerClause.Action logging = exits ? recovering(use, literal) : reporting(use, literal);
            action = () -> logging;
        } else {
            HandlerRule rule = HandlerRule.selecting(ConditionKind.ERROR);
            rule = exits
                    ? rule.returningResult(use.site().shape())
                    : rule.returning("void, since rethrow is true", Types::isVoid);
            HandlerLookup handler = HandlerLookup.find(use, name, rule, on);
            on = handler.types();
            action = handler::invoker;
        }
        Selection selection =
                Selection.of(use, ConditionKind.ERROR, on).excepting().searchingCauses(use.flag("searchCauses"));
        selection.checkReachable(
                earlier.stream().filter(Checked::exits).map(Checked::selection).toList());
        return new Checked(selection, exits, action);
    }

    private static HandlerClause.Action recovering(Use use, boolean literal) {
        Site site = use.site();
        Supplier<? extends @Nullable Object> result = literal
                ? Results.literal(site, use.text("orElse"))
                : Results.empty(
                        site,
                        "without a handler or orElse the result is the empty value",
                        ", or give a handler or orElse");
        String where = site.member().toString();
        return (call, error) -> {
            Log.recovered(where, (Throwable) error);
            return result.get();
        };
    }

    private static HandlerClause.Action reporting(Use use, boolean literal) {
        if (literal) {
            throw new Refusal("orElse gives a result, but rethrow lets the error leave", "Keep one of them.");
        }
        String where = use.site().member().toString();
        return (call, error) -> {
            Log.failed(where, (Throwable) error);
            return null;
        };
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Checked> checked) {
        List<HandlerClause> handlers = clauses(checked, true);
        List<HandlerClause> observers = clauses(checked, false);
        return List.of(call -> new ErrorScope(handlers, observers, call));
    }

    private static List<HandlerClause> clauses(List<Checked> checked, boolean exits) {
        return checked.stream()
                .filter(one -> one.exits() == exits)
                .map(one -> new HandlerClause(
                        one.selection(),
                        one.selection().filter(!exits),
                        exits,
                        one.action().get()))
                .toList();
    }
}
