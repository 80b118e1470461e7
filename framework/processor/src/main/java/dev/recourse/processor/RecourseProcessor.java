package dev.recourse.processor;

import dev.recourse.aspects.internal.declaration.Mistake;
import dev.recourse.aspects.internal.plan.ClassCheck;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * Reports mistakes in Recourse annotations as compile errors. It generates nothing and claims no annotation.
 *
 * <p>With {@code -Arecourse.mode=proxy}, an annotated method that is private, static or final is a mistake too.
 * Placeholders, beans and named policies are not known to the compiler, and are checked at start-up.
 */
public final class RecourseProcessor extends AbstractProcessor {
    private static final String MODE = "recourse.mode";

    private final Set<String> names = new LinkedHashSet<>();

    /** For the compiler, which finds this class as a service. */
    public RecourseProcessor() {}

    /** All of them: a class may get its advice from a composed annotation or from a supertype. */
    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of("*");
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Set.of(MODE);
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        ElementFilter.typesIn(round.getRootElements()).forEach(this::remember);
        // Only in the last round do the types that other processors generate exist.
        if (round.processingOver()) {
            checkAll();
        }
        return false;
    }

    private void remember(TypeElement type) {
        if (type.getKind() != ElementKind.ANNOTATION_TYPE) {
            names.add(type.getQualifiedName().toString());
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::remember);
    }

    private void checkAll() {
        String mode = processingEnv.getOptions().getOrDefault(MODE, "aspectj");
        if (!"proxy".equals(mode) && !"aspectj".equals(mode)) {
            processingEnv
                    .getMessager()
                    .printMessage(
                            Diagnostic.Kind.ERROR,
                            "-A" + MODE + "=" + mode + ": there is no such mode.\nWrite proxy or aspectj.");
            return;
        }
        Mirrors mirrors = new Mirrors(processingEnv.getElementUtils(), processingEnv.getTypeUtils());
        Set<List<Object>> reported = new HashSet<>();
        for (String name : names) {
            TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
            if (type == null) {
                continue;
            }
            try {
                for (Mistake mistake : ClassCheck.atCompileTime(mirrors.of(type), "proxy".equals(mode))) {
                    Element place = place(mistake, type);
                    // A subclass inherits the mistakes of its superclass.
                    if (reported.add(List.of(place, mistake.message()))) {
                        processingEnv
                                .getMessager()
                                .printMessage(
                                        Diagnostic.Kind.ERROR, mistake.message(), place, annotation(mistake, place));
                    }
                }
            } catch (Mirrors.Unresolved e) {
                // The compiler reports the missing type itself, and more errors would only bury that one.
            }
        }
    }

    /** The method if its source is being compiled, and otherwise the class that inherits it. */
    private Element place(Mistake mistake, TypeElement type) {
        return mistake.method() instanceof SourceMethod method
                        && names.contains(method.holder().getQualifiedName().toString())
                ? method.element()
                : type;
    }

    private static @Nullable AnnotationMirror annotation(Mistake mistake, Element place) {
        return mistake.annotation() instanceof SourceAnnotation annotation
                        && annotation.holder().equals(place)
                ? annotation.mirror()
                : null;
    }
}
