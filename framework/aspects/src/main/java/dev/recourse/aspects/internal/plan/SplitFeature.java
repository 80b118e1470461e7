package dev.recourse.aspects.internal.plan;

import dev.recourse.annotation.DeferErrors;
import dev.recourse.annotation.SplitOnError;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.Member;
import dev.recourse.aspects.internal.model.Types;
import dev.recourse.internal.Lists;
import dev.recourse.internal.Scope;
import dev.recourse.internal.split.GeneratedKeys;
import dev.recourse.internal.split.ItemFaults;
import dev.recourse.internal.split.SplitSettings;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** {@link SplitOnError}. */
final class SplitFeature implements Feature<SplitFeature.Checked> {
    record Checked(int parameter, int chunkSize, Selection selection) {}

    private static final List<Class<?>> RESULTS = List.of(List.class, Integer.class, Long.class);

    @Override
    public List<Class<? extends Annotation>> annotations() {
        return List.of(SplitOnError.class);
    }

    @Override
    public List<Setting> settings() {
        return List.of(
                Setting.of(SplitOnError.class, "chunkSize", "The most items in a part."),
                Setting.of(SplitOnError.class, "on", "The only errors to split for."),
                Setting.of(SplitOnError.class, "except", "Errors not to split for."));
    }

    @Override
    public Checked check(Use use, List<Checked> earlier) {
        Member method = use.site().member();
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
                    use.site(),
                    "the results of its parts cannot be joined into " + method.returnType(),
                    "Return void, a List, or an int or long to be summed.");
        }
        ClassModel item = method.parameters().get(lists[0]).firstArgument().erasure();
        if (hasGeneratedKey(item)) {
            throw new Refusal(GeneratedKeys.problem(item.simpleName()), GeneratedKeys.REMEDY);
        }
        return new Checked(
                lists[0],
                use.atLeastOne("chunkSize").intValue(),
                Selection.of(use, ConditionKind.ERROR, use.classes("on")).excepting());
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
    public List<Layer> layers(Site site, List<Checked> checked) {
        Checked split = checked.get(0);
        Member method = site.member();
        var faults = new ItemFaults(
                Lists.map(split.selection().on(), ClassModel::loaded),
                Lists.map(split.selection().except(), ClassModel::loaded));
        var settings = new SplitSettings(
                "@SplitOnError on " + method,
                split.chunkSize(),
                faults,
                method.parameters().get(split.parameter()).firstArgument().loaded(),
                (Method) method.method().loaded(),
                site.hierarchy().type().loaded());
        site.splitWith(new ListSplitter(
                settings, split.parameter(), Types.box(method.returnType()).loaded()));
        return List.of(ListSplitter::openPart);
    }

    /**
     * Puts the parts of a plan in the order in which a split method runs them. The inner annotations move out around the
     * whole call, since they are to decide about a lone item after its rollback, and hear of a warning after its commit.
     */
    static List<PlanPart> arrange(List<PlanPart> parts, ListSplitter splitter) {
        PlanPart split = parts.stream()
                .filter(part -> part.has(SplitOnError.class))
                .findFirst()
                .orElseThrow();
        int place = parts.indexOf(split);
        List<PlanPart> arranged = new ArrayList<>(parts.subList(0, place));
        parts.stream()
                .filter(part -> !part.outer())
                .forEach(part -> arranged.add(new PlanPart(true, part.passive(), part.uses(), part.layers(), null)));
        // The settings of an application are found through the scopes of its calls, so there must be one.
        arranged.add(new PlanPart(true, false, split.uses(), List.of(call -> new Scope()), null));
        arranged.add(new PlanPart(true, false, split.uses(), List.of(), splitter));
        parts.stream().skip(place + 1L).filter(PlanPart::outer).forEach(arranged::add);
        arranged.add(split);
        // What the body defers into a block that will throw it must roll back its part, so each has such a block too.
        parts.stream()
                .filter(part -> part.has(DeferErrors.class)
                        && part.uses().get(0).text("handler").isEmpty())
                .forEach(arranged::add);
        return arranged;
    }
}
