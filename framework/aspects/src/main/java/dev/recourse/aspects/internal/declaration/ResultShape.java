package dev.recourse.aspects.internal.declaration;

import dev.recourse.aspects.internal.model.KotlinFunctions;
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
 * @param element the declared type itself if the kind is {@link Kind#VALUE} or {@link Kind#SUSPENDED}
 * @param nullable whether the element may be null. For Reactor and a flow it always may, and null stands for no element.
 */
public record ResultShape(Kind kind, TypeModel declared, TypeModel element, boolean nullable) {
    public enum Kind {
        VALUE,
        FUTURE,
        MONO,
        FLUX,
        /** The one value of a Kotlin suspend function. */
        SUSPENDED,
        /** A Kotlin {@code Flow}, from a plain or a suspend function. */
        FLOW
    }

    /** With {@code flows} false, a {@code Flow} is a value like any other. */
    static ResultShape of(Member member, boolean flows) {
        TypeModel type = member.returnType();
        Kind kind =
                switch (type instanceof TypeModel.Declared ? type.erasedName() : "") {
                    case "java.util.concurrent.CompletionStage", "java.util.concurrent.CompletableFuture" ->
                        Kind.FUTURE;
                    case "reactor.core.publisher.Mono" -> Kind.MONO;
                    case "reactor.core.publisher.Flux" -> Kind.FLUX;
                    case "kotlinx.coroutines.flow.Flow" -> flows ? Kind.FLOW : Kind.VALUE;
                    default -> Kind.VALUE;
                };
        if (member.suspends() && kind != Kind.FLOW) {
            return new ResultShape(Kind.SUSPENDED, type, type, member.returnsNullable());
        }
        return kind == Kind.VALUE
                ? new ResultShape(kind, type, type, !Types.isPrimitive(type) && member.returnsNullable())
                : new ResultShape(
                        kind, type, type.firstArgument(), kind != Kind.FUTURE || member.returnsNullableElement());
    }

    public boolean isVoid() {
        return Types.isVoid(element);
    }

    /** Whether elements reach the caller as they come, and so are not the method's result. */
    public boolean isStream() {
        return kind == Kind.FLUX || kind == Kind.FLOW;
    }

    public boolean isCoroutine() {
        return kind == Kind.SUSPENDED || kind == Kind.FLOW;
    }

    /** The result that a handler gives by returning nothing. */
    public @Nullable Object ofVoidHandler() {
        return (kind == Kind.VALUE || kind == Kind.FUTURE) && KotlinFunctions.isUnit(element)
                ? EmptyValues.unit()
                : null;
    }

    /** Whether a handler that returns this type can give the result. */
    public boolean accepts(TypeModel returned) {
        if (Types.isVoid(returned)) {
            return isVoid() || KotlinFunctions.isUnit(element);
        }
        return Types.isAssignable(returned, element) || (kind != Kind.VALUE && Types.isAssignable(returned, declared));
    }

    /** What a handler must return, in words. */
    public String expected() {
        return kind == Kind.VALUE || kind == Kind.SUSPENDED ? declared.toString() : element + " or " + declared;
    }

    /** The class of the element values. */
    public Class<?> elementClass() {
        return isVoid() ? Void.class : element.loaded();
    }

    /** What gives the empty element; null if there is none. */
    @Nullable
    Supplier<@Nullable Object> empty() {
        Supplier<@Nullable Object> container = kind == Kind.MONO || isStream() ? null : EmptyValues.of(element);
        return container == null && (nullable || isVoid()) ? () -> null : container;
    }
}
