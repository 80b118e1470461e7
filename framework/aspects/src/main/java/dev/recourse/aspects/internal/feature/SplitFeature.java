package dev.recourse.aspects.internal.feature;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.aspects.internal.call.ListSplitter;
import dev.recourse.aspects.internal.call.ScopeFactory;
import dev.recourse.aspects.internal.declaration.AdvisedMethod;
import dev.recourse.aspects.internal.declaration.ConditionKind;
import dev.recourse.aspects.internal.declaration.Refusal;
import dev.recourse.aspects.internal.declaration.ResolvedAnnotation;
import dev.recourse.aspects.internal.declaration.Results;
import dev.recourse.aspects.internal.declaration.Selection;
import dev.recourse.aspects.internal.declaration.Setting;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.TypeModel;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.split.GeneratedKeys;
import dev.recourse.internal.split.ItemFaults;
import dev.recourse.internal.split.SplitSettings;
import dev.recourse.internal.util.Lists;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@link SplitOnError}. */
final class SplitFeature implements Feature<SplitFeature.Checked> {
    record Checked(int parameter, int chunkSize, Selection selection) {}

    private static final List<Class<?>> RESULTS = List.of(List.class, Integer.class, Long.class);

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(SplitOnError.class, "chunkSize", "The most items in a part."),
                Setting.of(SplitOnError.class, "on", "The only errors to split for."),
                Setting.of(SplitOnError.class, "except", "Errors not to split for."));
    }

    @Override
    public Checked check(ResolvedAnnotation resolved, List<Checked> earlier) {
        Member method = resolved.advisedMethod().member();
        if (method.suspends()) {
            throw new Refusal(
                    "a suspend function cannot be split",
                    "Annotate a plain function, and call it in withContext(Dispatchers.IO).");
        }
        refuseHeaderLists(method);
        int[] lists = IntStream.range(0, method.parameters().size())
                .filter(i -> method.parameters().get(i).is(List.class))
                .toArray();
        if (lists.length != 1) {
            throw new Refusal(
                    "the method has " + (lists.length == 0 ? "no List parameter" : lists.length + " List parameters"),
                    lists.length == 0
                            ? "Take the items as a List, or use Split for an Iterable or a Stream."
                            : "Keep the one to split, and declare the others as Collection.");
        }
        if (!Types.isVoid(method.returnType()) && RESULTS.stream().noneMatch(Types.box(method.returnType())::is)) {
            throw Results.refuse(
                    resolved.advisedMethod(),
                    "the results of its parts cannot be joined into " + method.returnType(),
                    "Return void, a List, or an int or long to be summed.");
        }
        ClassModel item = method.parameters().get(lists[0]).firstArgument().erasure();
        if (hasGeneratedKey(item)) {
            throw new Refusal(GeneratedKeys.problem(item.simpleName()), GeneratedKeys.REMEDY);
        }
        return new Checked(
                lists[0],
                resolved.atLeastOne("chunkSize").intValue(),
                Selection.of(resolved, ConditionKind.ERROR, resolved.classes("on"))
                        .excepting());
    }

    /** A batch listener gets one header for each record, in a list that would not be split with the records. */
    private static void refuseHeaderLists(Member method) {
        for (int i = 0; i < method.parameters().size(); i++) {
            TypeModel type = method.parameters().get(i);
            if ((type.erasure().isSubtypeOf(Collection.class) || type instanceof TypeModel.ArrayOf)
                    && method.method().parameterAnnotations(i).stream()
                            .anyMatch(annotation -> annotation
                                    .type()
                                    .name()
                                    .equals("org.springframework.messaging.handler.annotation.Header"))) {
                throw new Refusal(
                        "its @Header parameter " + type + " would not be split with the records",
                        "Take a List of ConsumerRecord or Message, each of which has its own headers.");
            }
        }
    }

    private static boolean hasGeneratedKey(ClassModel type) {
        if (type.name().startsWith("java.")) {
            return false;
        }
        return Stream.concat(
                                type.fieldAnnotations().stream(),
                                type.methods().stream().flatMap(getter -> getter.annotations().stream()))
                        .anyMatch(annotation -> GeneratedKeys.ANNOTATIONS.contains(
                                annotation.type().name()))
                || type.supertypes().stream().anyMatch(parent -> hasGeneratedKey(parent.erasure()));
    }

    @Override
    public List<ScopeFactory> scopeFactories(AdvisedMethod advisedMethod, List<Checked> checked) {
        Checked split = checked.get(0);
        Member method = advisedMethod.member();
        var faults = new ItemFaults(
                Lists.map(split.selection().on(), ClassModel::loaded),
                Lists.map(split.selection().except(), ClassModel::loaded));
        var settings = new SplitSettings(
                "@SplitOnError on " + method,
                split.chunkSize(),
                faults,
                method.parameters().get(split.parameter()).firstArgument().loaded(),
                (Method) method.method().loaded(),
                advisedMethod.hierarchy().type().loaded());
        advisedMethod.splitWith(new ListSplitter(
                settings, split.parameter(), Types.box(method.returnType()).loaded(), advisedMethod.parker()));
        return List.of(ListSplitter::openPart);
    }
}
