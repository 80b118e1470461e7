/**
 * Annotations that declare how a method signals, handles and recovers from conditions.
 *
 * <p><b>Order.</b> On one method they always nest in this order, outermost first: {@code Finally}, {@code
 * CaptureConditions}, {@code Deferrable}, {@code Restartable}, {@code RethrowAs}, {@code OnError} with {@code
 * OnSuccess}, {@code SplitOnError}, {@code RetryOnError}, then (inside any transaction or cache) {@code DeferErrors}, {@code
 * WarningsAsErrors}, {@code MuffleWarnings} and {@code MuffleMessages}, {@code UsePolicy}, the calling handlers,
 * {@code LogConditions}, {@code WithWarning} and {@code WithMessage}.
 *
 * <p><b>Search.</b> Each annotation type is looked for on the method, then on the methods that it overrides
 * (superclasses nearest first, then interfaces), then on the class, its superclasses and its interfaces. The first
 * place that has the type, directly or inside a composed annotation, supplies all annotations of that type. An
 * annotation on a class covers the public instance methods that it or a subclass declares, but never handlers or the
 * methods of {@code Object}.
 *
 * <p><b>Handlers.</b> A handler is named by a string. It may be private, inherited, static or an interface default, or
 * {@code "bean::method"} in Spring. It runs on the current target object, never on a proxy, and may throw only those
 * checked exceptions that the method declares.
 *
 * <p><b>The empty value</b> is nothing for {@code void}; an empty {@code Optional}, collection, map, array or stream;
 * and otherwise {@code null} where the return type carries any annotation named {@code Nullable}. Other types have
 * none.
 *
 * <p><b>Mistakes</b> are reported at compile time by the annotation processor, and otherwise at start-up. In Spring,
 * text attributes take <code>${placeholders}</code>.
 */
@NullMarked
package dev.recourse.annotation;

import org.jspecify.annotations.NullMarked;
