package dev.recourse.internal.policy;

/** A rule of a policy, as a mistake names it. */
record Place(String policy, String when) {
    IllegalArgumentException mistake(String problem, String remedy) {
        return new IllegalArgumentException("Policy " + policy + ", when " + when + ": " + problem + ".\n" + remedy);
    }
}
