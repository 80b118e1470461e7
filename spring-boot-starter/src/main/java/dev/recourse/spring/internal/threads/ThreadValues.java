package dev.recourse.spring.internal.threads;

import dev.recourse.internal.async.AsyncSettings;
import dev.recourse.internal.async.ScopeSnapshot;
import dev.recourse.spring.internal.context.LazyBeans;
import io.micrometer.context.ContextSnapshot;
import io.micrometer.context.ContextSnapshotFactory;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopContext;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.context.request.RequestContextHolder;

/** Takes a {@link CallerState} from the places in which Spring and its neighbours keep something for a thread. */
final class ThreadValues {
    // Spring offers no way to set these from outside a proxy.
    static final Field CURRENT_PROXY = field(AopContext.class, "currentProxy");
    static final Field CURRENT_INVOCATION = field(ExposeInvocationInterceptor.class, "invocation");

    private final List<Supplier<AsyncSettings.CallerState>> places = new ArrayList<>();

    ThreadValues(BeanFactory beans, @Nullable ClassLoader loader) {
        if (ClassUtils.isPresent("org.springframework.security.core.context.SecurityContextHolderStrategy", loader)) {
            places.add(Security.place(beans));
        }
        if (ClassUtils.isPresent("org.springframework.web.context.request.RequestContextHolder", loader)) {
            places.add(Requests.place());
        }
        places.add(place(LocaleContextHolder::getLocaleContext, LocaleContextHolder::setLocaleContext));
        places.add(place(CURRENT_PROXY));
        places.add(place(CURRENT_INVOCATION));
        // Last, so that the values of a subscriber's context win.
        if (ClassUtils.isPresent("io.micrometer.context.ContextSnapshotFactory", loader)) {
            places.add(Propagation::capture);
        }
    }

    AsyncSettings.CallerState capture() {
        List<AsyncSettings.CallerState> states =
                places.stream().map(Supplier::get).toList();
        return subscriberContext -> {
            Deque<Runnable> undo = new ArrayDeque<>();
            states.forEach(state -> undo.push(state.enter(subscriberContext)));
            return () -> undo.forEach(Runnable::run);
        };
    }

    private static <T> Supplier<AsyncSettings.CallerState> place(
            Supplier<@Nullable T> getter, Consumer<@Nullable T> setter) {
        return () -> {
            T callers = getter.get();
            return subscriberContext -> {
                T own = getter.get();
                setter.accept(callers);
                return () -> setter.accept(own);
            };
        };
    }

    private static Supplier<AsyncSettings.CallerState> place(Field field) {
        ReflectionUtils.makeAccessible(field);
        @SuppressWarnings("unchecked") // It gets back only what it gave.
        var local = (ThreadLocal<@Nullable Object>) Objects.requireNonNull(ReflectionUtils.getField(field, null));
        return ThreadValues.<Object>place(local::get, local::set);
    }

    private static Field field(Class<?> owner, String name) {
        return Objects.requireNonNull(ReflectionUtils.findField(owner, name, ThreadLocal.class), name);
    }

    private static final class Requests {
        static Supplier<AsyncSettings.CallerState> place() {
            return ThreadValues.place(
                    RequestContextHolder::getRequestAttributes, RequestContextHolder::setRequestAttributes);
        }
    }

    private static final class Security {
        static Supplier<AsyncSettings.CallerState> place(BeanFactory beans) {
            var own = new LazyBeans<>(
                    () -> Optional.ofNullable(beans.getBeanProvider(SecurityContextHolderStrategy.class)
                            .getIfUnique()),
                    Optional.<SecurityContextHolderStrategy>empty());
            return () -> capture(own.get().orElseGet(SecurityContextHolder::getContextHolderStrategy));
        }

        /** A copy, since the caller's thread may put another user into the same context. */
        private static AsyncSettings.CallerState capture(SecurityContextHolderStrategy holder) {
            var user = holder.getContext().getAuthentication();
            return subscriberContext -> {
                Supplier<SecurityContext> own = holder.getDeferredContext();
                SecurityContext copy = holder.createEmptyContext();
                copy.setAuthentication(user);
                holder.setContext(copy);
                return () -> holder.setDeferredContext(own);
            };
        }
    }

    /** Whatever is registered with Micrometer's context propagation, but for the scopes, which have their own rules. */
    private static final class Propagation {
        private static final ContextSnapshotFactory ALL = factory(true);
        private static final ContextSnapshotFactory PRESENT = factory(false);

        private static ContextSnapshotFactory factory(boolean clearMissing) {
            return ContextSnapshotFactory.builder()
                    .clearMissing(clearMissing)
                    .captureKeyPredicate(Propagation::isForeign)
                    .build();
        }

        private static boolean isForeign(Object key) {
            return !key.equals(ScopeSnapshot.KEY);
        }

        static AsyncSettings.CallerState capture() {
            ContextSnapshot snapshot = ALL.captureAll();
            return subscriberContext -> {
                ContextSnapshot.Scope callers = snapshot.setThreadLocals(Propagation::isForeign);
                if (subscriberContext == null) {
                    return callers::close;
                }
                ContextSnapshot.Scope subscribers =
                        PRESENT.captureFrom(subscriberContext).setThreadLocals(Propagation::isForeign);
                return () -> {
                    subscribers.close();
                    callers.close();
                };
            };
        }
    }
}
