package dev.recourse.contract;

/** A way of advising. The build starts one JVM for each. */
public enum Mode {
    CGLIB_PROXY("spring.aop.proxy-target-class=true"),
    JDK_PROXY("spring.aop.proxy-target-class=false"),
    COMPILE_TIME,
    LOAD_TIME,
    COMPILE_TIME_BOOT("recourse.mode=aspectj"),
    LOAD_TIME_BOOT("recourse.mode=aspectj");

    /** Without the build's property, as in an IDE, the tests run under class proxies. */
    public static final Mode CURRENT = valueOf(System.getProperty("contract.mode", "CGLIB_PROXY"));

    private final String property;

    Mode() {
        this("");
    }

    Mode(String property) {
        this.property = property;
    }

    public boolean usesBoot() {
        return !property.isEmpty();
    }

    public boolean isWoven() {
        return this != CGLIB_PROXY && this != JDK_PROXY;
    }

    /** What selects this mode in a Boot application. */
    public String property() {
        return property;
    }
}
