package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.RethrowAs;
import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionFilter;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.declaration.Template;
import dev.recourse.aspects.internal.handler.ExceptionMaker;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.internal.engine.Failure;
import dev.recourse.internal.engine.Scope;
import dev.recourse.internal.util.Interrupts;
import java.util.List;

/** {@link RethrowAs}. */
final class RethrowFeature implements Feature<RethrowFeature.Checked> {
    record Checked(Selection selection, ExceptionMaker maker, Template message) {}

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(RethrowAs.class, "type", "The exception to throw."),
                Setting.of(RethrowAs.class, "message", "The new message. It can name arguments."),
                Setting.of(RethrowAs.class, "on", "The errors to translate."));
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        ClassModel type = resolved.classes("type").get(0);
        Member method = resolved.advisedMethod().member();
        if (!method.mayThrow(type)) {
            throw new Refusal(
                    type.simpleName() + " is checked, and the method does not declare it",
                    "Add it to the throws clause of " + method.name() + ", or translate to an unchecked exception.");
        }
        Selection selection = Selection.of(resolved, ConditionKind.ERROR, resolved.classes("on"));
        selection.checkReachable(earlier.stream().map(Checked::selection).toList());
        Template message = new Template(resolved, "message", true);
        return new Checked(
                selection,
                ExceptionMaker.find(resolved.advisedMethod(), type, selection.on(), !message.isEmpty()),
                message);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        List<Translation> translations = checked.stream()
                .map(one -> new Translation(
                        one.selection().filter(true),
                        one.maker().type().loaded(),
                        one.maker().load(),
                        one.message()))
                .toList();
        return List.of(call -> new Translating(translations, call));
    }

    private record Translation(ConditionFilter filter, Class<?> type, ExceptionMaker.Loaded maker, Template message) {
        /** Whether the error has the new type already, and {@code on} does not ask for it by name. */
        boolean keeps(Throwable error) {
            return type.isInstance(error)
                    && filter.on().stream().noneMatch(named -> type.isAssignableFrom(named) && named.isInstance(error));
        }

        Throwable translate(Call call, Throwable error) throws Throwable {
            Interrupts.keep(error);
            return maker.make(message.isEmpty() ? error.getMessage() : message.render(call, error), error);
        }
    }

    /** Acts only on what passes, so that handlers further out are still asked at the signal point. */
    private static final class Translating extends Scope {
        private final List<Translation> translations;
        private final Call call;

        Translating(List<Translation> translations, Call call) {
            this.translations = translations;
            this.call = call;
        }

        @Override
        protected Failure failed(Failure failure) throws Throwable {
            Throwable error = failure.thrown();
            for (Translation translation : translations) {
                if (!failure.isUnwinding() && translation.filter().takes(error)) {
                    return translation.keeps(error)
                            ? failure
                            : Failure.of(translation.translate(call, error)).replacing(failure);
                }
            }
            return failure;
        }
    }
}
