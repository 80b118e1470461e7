package dev.recourse.aspects.internal.model;

import dev.recourse.aspects.internal.model.TypeModel.Declared;
import dev.recourse.internal.util.Lists;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A class with its supertypes and all its methods, in the search order: superclasses nearest first, then interfaces. */
public final class Hierarchy {
    private final ClassModel type;
    private final List<Declared> types = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    public Hierarchy(ClassModel type) {
        this.type = type;
        addClasses(new Declared(type, type.typeParameters()));
        for (Declared superclass : List.copyOf(types)) {
            addInterfaces(superclass);
        }
        Map<String, List<Member>> byName = new TreeMap<>();
        for (Declared owner : types) {
            for (MethodModel method : owner.erasure().methods()) {
                add(resolve(method, owner), byName.computeIfAbsent(method.name(), name -> new ArrayList<>()));
            }
        }
        // Reflection lists methods in no fixed order, and messages must not depend on it.
        for (List<Member> overloads : byName.values()) {
            if (overloads.size() > 1) {
                overloads.sort(Comparator.comparing(Member::signature));
            }
            for (Member member : overloads) {
                members.add(new Member(
                        List.copyOf(member.declarations()), member.parameters(), member.returnType(), member.thrown()));
            }
        }
    }

    public ClassModel type() {
        return type;
    }

    /** The class and its supertypes but {@code Object}, in search order. */
    public List<ClassModel> types() {
        return Lists.map(types, Declared::erasure);
    }

    /** Every method that is not overridden, private ones of superclasses too, sorted by name and signature. */
    public List<Member> members() {
        return Collections.unmodifiableList(members);
    }

    /**
     * The members of this name, without those that one of the same signature in a subclass hides.
     *
     * @param from the class that names it. If that has private ones, nothing hides those, and no subclass's private one counts.
     */
    public List<Member> named(String name, @Nullable ClassModel from) {
        List<Member> named = Lists.filter(
                members,
                member -> member.name().equals(name) || member.method().name().equals(name));
        return named.size() < 2 ? named : withoutHidden(named, from);
    }

    private static List<Member> withoutHidden(List<Member> named, @Nullable ClassModel from) {
        List<Member> own = Lists.filter(
                named,
                member -> member.method().isPrivate() && member.method().owner().equals(from));
        Map<List<String>, Member> visible = new LinkedHashMap<>();
        Stream.concat(own.stream(), named.stream())
                .filter(member -> from == null
                        || own.isEmpty()
                        || !member.method().isPrivate()
                        || from.isSubtypeOf(member.method().owner()))
                .forEach(member -> visible.putIfAbsent(erased(member.parameters()), member));
        return List.copyOf(visible.values());
    }

    private void addClasses(Declared current) {
        types.add(current);
        for (Declared parent : Types.parents(current)) {
            if (!parent.erasure().isInterface() && !parent.is(Object.class)) {
                addClasses(parent);
            }
        }
    }

    private void addInterfaces(Declared current) {
        for (Declared parent : Types.parents(current)) {
            ClassModel added = parent.erasure();
            if (added.isInterface() && !types().contains(added)) {
                // An interface goes before those it extends, so that its default methods win.
                int place = 0;
                while (place < types.size()
                        && !added.isSubtypeOf(types.get(place).erasure())) {
                    place++;
                }
                types.add(place, parent);
                addInterfaces(parent);
            }
        }
    }

    private static Member resolve(MethodModel method, Declared owner) {
        Map<TypeModel, TypeModel> bindings = owner.bindings();
        UnaryOperator<TypeModel> bind = type -> bindings.isEmpty() ? type : type.with(bindings);
        List<TypeModel> parameters = Lists.map(method.parameterTypes(), bind);
        boolean suspends = KotlinFunctions.suspends(parameters);
        int count = parameters.size() - (suspends ? 1 : 0);
        return new Member(
                new ArrayList<>(List.of(method)),
                suspends ? parameters.subList(0, count) : parameters,
                suspends ? KotlinFunctions.resultOf(parameters.get(count)) : bind.apply(method.returnType()),
                Lists.map(method.thrownTypes(), bind));
    }

    private static void add(Member inherited, List<Member> overloads) {
        for (Member member : overloads) {
            if (overrides(member, inherited)) {
                member.declarations().add(inherited.method());
                return;
            }
        }
        overloads.add(inherited);
    }

    private static boolean overrides(Member member, Member inherited) {
        MethodModel upper = inherited.method();
        MethodModel lower = member.method();
        if (upper.isPrivate()
                || upper.isStatic()
                || lower.isPrivate()
                || lower.isStatic()
                || upper.owner().equals(lower.owner())) {
            return false;
        }
        boolean visible = upper.isPublic()
                || Modifier.isProtected(upper.modifiers())
                || member.declarations().stream()
                        .anyMatch(method -> method.owner()
                                .packageName()
                                .equals(upper.owner().packageName()));
        return visible
                && (erased(member.parameters()).equals(erased(inherited.parameters()))
                        || erased(lower.parameterTypes()).equals(erased(upper.parameterTypes())));
    }

    private static List<String> erased(List<TypeModel> types) {
        return Lists.map(types, TypeModel::erasedName);
    }
}
