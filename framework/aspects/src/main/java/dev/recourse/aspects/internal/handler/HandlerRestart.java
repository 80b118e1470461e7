package dev.recourse.aspects.internal.handler;

import dev.recourse.aspects.internal.call.Call;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.restart.Restart;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named restart whose result comes from a handler. The arguments that it is chosen with select the overload. */
public final class HandlerRestart implements Restart<Call> {
    /** One way to call a handler: its own parameters come from the restart, and any others from the method. */
    private record Form(Member handler, List<TypeModel> own) {
        boolean takesArguments() {
            return own.size() < handler.parameters().size();
        }

        boolean isNarrowerThan(Form other) {
            return own.size() == other.own.size()
                    && (takesArguments() || !other.takesArguments() || !own.equals(other.own))
                    && IntStream.range(0, own.size()).allMatch(i -> Types.isAssignable(own.get(i), other.own.get(i)));
        }
    }

    private record Overload(
            Form form,
            boolean suspends,
            List<Class<?>> types,
            MethodHandle handle,
            Function<Call, @Nullable Object> receiver) {
        boolean takes(@Nullable Object[] arguments) {
            return arguments.length == types.size()
                    && IntStream.range(0, arguments.length)
                            .allMatch(i -> arguments[i] == null
                                    ? !types.get(i).isPrimitive()
                                    : Types.box(types.get(i)).isInstance(arguments[i]));
        }
    }

    private final String name;
    private final List<Overload> overloads;
    private final @Nullable Object whenVoid;

    private HandlerRestart(String name, HandlerName handler, List<Form> forms) {
        this.name = name;
        this.whenVoid = handler.shape().ofVoidHandler();
        this.overloads = forms.stream()
                .map(form -> new Overload(
                        form,
                        form.handler().suspends(),
                        form.own().stream().<Class<?>>map(TypeModel::loaded).toList(),
                        Invoker.generic(form.handler().method())
                                .asSpreader(
                                        Object[].class,
                                        form.handler().method().parameterTypes().size()),
                        handler.receiver(form.handler())))
                .toList();
    }

    /** Checks the handler, and gives what makes the restart. */
    public static Supplier<Restart<? super Call>> check(ResolvedAnnotation resolved, String name, String text) {
        AdvisedMethod advisedMethod = resolved.advisedMethod();
        HandlerName handler = new HandlerName(resolved, text);
        String rule = "A handler takes the restart's arguments, then all or none of ("
                + TypeModel.join(advisedMethod.member().parameters()) + "), and returns "
                + advisedMethod.shape().expected() + ".";
        List<Member> candidates = handler.candidates(rule);
        handler.meant(candidates);
        List<Form> forms = new ArrayList<>();
        for (Member candidate : candidates) {
            int count = candidate.parameters().size();
            IntStream.of(count - advisedMethod.member().parameters().size(), count)
                    .distinct()
                    .filter(own -> own >= 0 && fits(advisedMethod, candidate, own))
                    .forEach(own ->
                            insert(new Form(candidate, candidate.parameters().subList(0, own)), forms));
        }
        if (forms.isEmpty()) {
            throw handler.refuse(
                    candidates.get(0).signature() + " returns "
                            + candidates.get(0).returnType(),
                    rule);
        }
        forms.forEach(form -> handler.checkCallable(form.handler(), true));
        return () -> new HandlerRestart(name, handler, forms);
    }

    private static boolean fits(AdvisedMethod advisedMethod, Member candidate, int own) {
        List<TypeModel> rest =
                candidate.parameters().subList(own, candidate.parameters().size());
        HandlerMethod fit = HandlerMethod.fit(
                new Member(candidate.declarations(), rest, candidate.returnType(), candidate.thrown()),
                advisedMethod.member(),
                HandlerRule.plain(),
                List.of());
        return fit != null && advisedMethod.shape().accepts(fit.returned());
    }

    private static void insert(Form form, List<Form> forms) {
        int place = 0;
        while (place < forms.size() && !form.isNarrowerThan(forms.get(place))) {
            place++;
        }
        forms.add(place, form);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable String refuse(@Nullable Object[] arguments) {
        if (select(arguments).isPresent()) {
            return null;
        }
        return "takes "
                + overloads.stream()
                        .map(overload -> "(" + TypeModel.join(overload.form().own()) + ")")
                        .distinct()
                        .collect(Collectors.joining(" or "))
                + ", but got "
                + Arrays.stream(arguments)
                        .map(value -> value == null ? "null" : value.getClass().getSimpleName())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    @Override
    public @Nullable Object take(Call call, @Nullable Object[] arguments) throws Throwable {
        Overload overload = select(arguments).orElseThrow();
        Object[] all = overload.form().takesArguments()
                ? Stream.concat(Arrays.stream(arguments), Arrays.stream(call.arguments()))
                        .toArray()
                : arguments;
        Object receiver = overload.receiver().apply(call);
        if (overload.suspends()) {
            return call.suspend(continuation -> {
                Object[] compiled = Arrays.copyOf(all, all.length + 1);
                compiled[all.length] = continuation;
                return (Object) overload.handle().invokeExact(receiver, compiled);
            });
        }
        Object result = (Object) overload.handle().invokeExact(receiver, all);
        return result == null ? whenVoid : call.adapt(result);
    }

    @Override
    public @Nullable Class<?> valueType() {
        return overloads.stream()
                .map(Overload::types)
                .filter(types -> types.size() == 1)
                .findFirst()
                .map(types -> types.get(0))
                .orElse(null);
    }

    private Optional<Overload> select(@Nullable Object[] arguments) {
        return overloads.stream().filter(overload -> overload.takes(arguments)).findFirst();
    }
}
