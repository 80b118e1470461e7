package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.aspects.internal.value.EmptyValues;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a method gives: a value now, or elements later. Checks and scopes work on the element; a handler may also
 * return the declared wrapper, which is for whoever drives the scopes to flatten.
 *
 * @param element the declared type itself if the kind is {@link Kind#VALUE}
 * @param nullable whether the element may be null. For Reactor it always may, and null stands for no element.
 */
public record ResultShape(Kind kind, TypeModel declared, TypeModel element, boolean nullable) {
    public enum Kind {
        VALUE,
        FUTURE,
        MONO,
        FLUX
    }

    static ResultShape of(Member member) {
        TypeModel type = member.returnType();
        Kind kind =
                switch (type instanceof TypeModel.Declared ? type.erasedName() : "") {
                    case "java.util.concurrent.CompletionStage", "java.util.concurrent.CompletableFuture" ->
                        Kind.FUTURE;
                    case "reactor.core.publisher.Mono" -> Kind.MONO;
                    case "reactor.core.publisher.Flux" -> Kind.FLUX;
                    default -> Kind.VALUE;
                };
        return kind == Kind.VALUE
                ? new ResultShape(kind, type, type, !Types.isPrimitive(type) && member.returnsNullable())
                : new ResultShape(
                        kind, type, type.firstArgument(), kind != Kind.FUTURE || member.returnsNullableElement());
    }

    public boolean isVoid() {
        return Types.isVoid(element);
    }

    /** Whether a handler that returns this type can give the result. */
    public boolean accepts(TypeModel returned) {
        if (Types.isVoid(returned)) {
            return isVoid();
        }
        return Types.isAssignable(returned, element) || (kind != Kind.VALUE && Types.isAssignable(returned, declared));
    }

    /** What a handler must return, in words. */
    public String expected() {
        return kind == Kind.VALUE ? declared.toString() : element + " or " + declared;
    }

    /** The class of the element values. */
    public Class<?> elementClass() {
        return isVoid() ? Void.class : element.loaded();
    }

    /** What gives the empty element; null if there is none. */
    @Nullable
    Supplier<@Nullable Object> empty() {
        Supplier<@Nullable Object> container = kind == Kind.MONO || kind == Kind.FLUX ? null : EmptyValues.of(element);
        return container == null && (nullable || isVoid()) ? () -> null : container;
    }
}
