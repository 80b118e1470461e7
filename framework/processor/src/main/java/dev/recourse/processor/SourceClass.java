package dev.recourse.processor;

import dev.recourse.aspects.internal.model.AnnotationModel;
import dev.recourse.aspects.internal.model.ClassModel;
import dev.recourse.aspects.internal.model.MethodModel;
import dev.recourse.aspects.internal.model.TypeModel;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** A class as the compiler sees it. */
record SourceClass(TypeElement element, Mirrors mirrors) implements ClassModel {
    @Override
    public String name() {
        return mirrors.elements().getBinaryName(element).toString();
    }

    @Override
    public String simpleName() {
        return element.getSimpleName().toString();
    }

    @Override
    public int modifiers() {
        return Mirrors.modifiers(element);
    }

    @Override
    public List<TypeModel> typeParameters() {
        return mirrors.variables(element.getTypeParameters());
    }

    @Override
    public List<TypeModel.Declared> supertypes() {
        return Stream.concat(Stream.of(element.getSuperclass()), element.getInterfaces().stream())
                .filter(parent -> parent.getKind() != TypeKind.NONE)
                .map(parent -> (TypeModel.Declared) mirrors.type(parent))
                .toList();
    }

    @Override
    public List<MethodModel> methods() {
        return models(ElementFilter.methodsIn(element.getEnclosedElements()));
    }

    @Override
    public List<MethodModel> constructors() {
        return models(ElementFilter.constructorsIn(element.getEnclosedElements()));
    }

    @Override
    public List<AnnotationModel> annotations() {
        return mirrors.annotations(element.getAnnotationMirrors(), element);
    }

    @Override
    public List<AnnotationModel> fieldAnnotations() {
        return ElementFilter.fieldsIn(element.getEnclosedElements()).stream()
                .flatMap(field -> mirrors.annotations(field.getAnnotationMirrors(), field).stream())
                .toList();
    }

    @Override
    public List<String> enumConstants() {
        return element.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(constant -> constant.getSimpleName().toString())
                .toList();
    }

    private List<MethodModel> models(List<ExecutableElement> methods) {
        return methods.stream()
                .<MethodModel>map(method -> new SourceMethod(method, mirrors))
                .toList();
    }
}
