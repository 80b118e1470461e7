package dev.recourse.spring.internal.weaving;

import dev.recourse.aspects.internal.weaving.WovenApplication;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Ties woven beans to their context. As a post-processor it is made before them, and so destroyed after them. */
final class WovenBeans implements BeanPostProcessor, DisposableBean {
    private final WovenApplication application;
    private volatile boolean seenAny;

    WovenBeans(WovenApplication application) {
        this.application = application;
    }

    boolean hasSeenAny() {
        return seenAny;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String beanName) {
        if (application.adopt(bean)) {
            seenAny = true;
        }
        return bean;
    }

    /** The product of a factory bean passes only here. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        return postProcessBeforeInitialization(bean, beanName);
    }

    @Override
    public void destroy() {
        application.close();
    }
}
