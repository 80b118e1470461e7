package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.RethrowAs;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.internal.Failure;
import dev.recourse.internal.Interrupts;
import dev.recourse.internal.Scope;
import java.lang.annotation.Annotation;
import java.util.List;

/** {@link RethrowAs}. */
final class RethrowFeature implements Feature<RethrowFeature.Checked> {
    record Checked(Selection selection, ExceptionMaker maker, Template message) {}

    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(RethrowAs.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(RethrowAs.class, "type", "The exception to throw."),
                Setting.of(RethrowAs.class, "message", "The new message. It can name arguments."),
                Setting.of(RethrowAs.class, "on", "The errors to translate."));
    }

    @Override
    public Checked check(Use use, List<Checked> earlier) {
        ClassModel type = use.classes("type").get(0);
        Member method = use.site().member();
        if (!method.mayThrow(type)) {
            throw new Refusal(
                    type.simpleName() + " is checked, and the method does not declare it",
                    "Add it to the throws clause of " + method.name() + ", or translate to an unchecked exception.");
        }
        Selection selection = Selection.of(use, ConditionKind.ERROR, use.classes("on"));
        selection.checkReachable(earlier.stream().map(Checked::selection).toList());
        Template message = new Template(use, "message", true);
        return new Checked(
                selection, ExceptionMaker.find(use.site(), type, selection.on(), !message.isEmpty()), message);
    }

    @Override
    public boolean isPassive() {
        return true;
    }

    @Override
    public List<Layer> layers(Site site, List<Checked> checked) {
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
