package dev.recourse.spring.internal.context;

import org.springframework.boot.autoconfigure.ImportAutoConfiguration;

/** What a test slice gets: the auto-configurations in the file of imports that has this class's name. */
@ImportAutoConfiguration
final class SliceImports {}
