package kotlin.coroutines;

/** Stands in for the last parameter of a compiled suspend function, which is recognised by its name. */
public interface Continuation<T> {}
