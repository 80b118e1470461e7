package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.OnError;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.handler.HandlerClause;
import dev.recourse.aspects.internal.handler.HandlerLookup;
import dev.recourse.aspects.internal.handler.HandlerRule;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.diagnostics.Log;
import dev.recourse.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@link OnError}. */
final class OnErrorFeature implements Feature<OnErrorFeature.Checked> {
    record Checked(Selection selection, boolean exits, Supplier<HandlerClause.Action> action) {}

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
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        boolean exits = !resolved.flag("rethrow");
        boolean literal = resolved.oneOf("value", "orElse").equals("orElse");
        String name = literal ? "" : resolved.text("value");
        List<ClassModel> on = resolved.classes("on");
        Supplier<HandlerClause.Action> action;
        if (name.isEmpty()) {
            HandlerClause.Action logging = exits ? recovering(resolved, literal) : reporting(resolved, literal);
            action = () -> logging;
        } else {
            HandlerRule rule = HandlerRule.selecting(ConditionKind.ERROR);
            rule = exits
                    ? rule.returningResult(resolved.advisedMethod().shape())
                    : rule.returning("void, since rethrow is true", Types::isVoid);
            HandlerLookup handler = HandlerLookup.find(resolved, name, rule, on);
            on = handler.types();
            action = handler::invoker;
        }
        Selection selection = Selection.of(resolved, ConditionKind.ERROR, on)
                .excepting()
                .searchingCauses(resolved.flag("searchCauses"));
        selection.checkReachable(Lists.map(Lists.filter(earlier, Checked::exits), Checked::selection));
        return new Checked(selection, exits, action);
    }

    private static HandlerClause.Action recovering(ResolvedAnnotation resolved, boolean literal) {
        AdvisedMethod advisedMethod = resolved.advisedMethod();
        Supplier<? extends @Nullable Object> result = literal
                ? Results.literal(advisedMethod, resolved.text("orElse"))
                : Results.empty(
                        advisedMethod,
                        "without a handler or orElse the result is the empty value",
                        ", or give a handler or orElse");
        String where = advisedMethod.member().toString();
        return (call, error) -> {
            Log.recovered(where, (Throwable) error);
            return result.get();
        };
    }

    private static HandlerClause.Action reporting(ResolvedAnnotation resolved, boolean literal) {
        if (literal) {
            throw new Refusal("orElse gives a result, but rethrow lets the error leave", "Keep one of them.");
        }
        String where = resolved.advisedMethod().member().toString();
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
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        List<HandlerClause> handlers = clauses(checked, true);
        List<HandlerClause> observers = clauses(checked, false);
        return List.of(call -> new ErrorScope(handlers, observers, call));
    }

    private static List<HandlerClause> clauses(List<Checked> checked, boolean exits) {
        List<HandlerClause> clauses = new ArrayList<>();
        for (Checked one : checked) {
            if (one.exits() == exits) {
                clauses.add(new HandlerClause(
                        one.selection(),
                        one.selection().filter(!exits),
                        exits,
                        one.action().get()));
            }
        }
        return List.copyOf(clauses);
    }
}
