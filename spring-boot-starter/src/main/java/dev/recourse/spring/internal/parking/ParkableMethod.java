package dev.recourse.spring.internal.parking;

import dev.recourse.annotation.SplitOnError;
import dev.recourse.aspects.internal.plan.Plan;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.ResolvableType;

/**
 * One parkable method of one bean.
 *
 * @param sensitive the positions of the arguments that are encrypted
 */
record ParkableMethod(String bean, Plan plan, List<Type> types, Set<Integer> sensitive) {
    /** The position of the list that is split; -1 if the method does not split. */
    int splitPosition() {
        return plan.has(SplitOnError.class)
                ? IntStream.range(0, types.size())
                        .filter(i -> ResolvableType.forType(types.get(i)).toClass() == List.class)
                        .findFirst()
                        .orElse(-1)
                : -1;
    }

    /** Calls it through the bean's proxy. */
    void invoke(BeanFactory beans, @Nullable Object[] arguments) throws Throwable {
        AopUtils.invokeJoinpointUsingReflection(beans.getBean(bean), declarationFor(beans.getBean(bean)), arguments);
    }

    /** An interface proxy has only the declarations of its interfaces. */
    private Method declarationFor(Object proxy) {
        if (plan.method().getDeclaringClass().isInstance(proxy)) {
            return plan.method();
        }
        return Stream.of(proxy.getClass().getInterfaces())
                .flatMap(type -> Stream.of(type.getMethods()))
                .filter(method -> AopUtils.getMostSpecificMethod(method, plan.targetClass())
                        .equals(plan.method()))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalStateException("The proxy of " + bean + " does not have the method " + plan + "."));
    }
}
