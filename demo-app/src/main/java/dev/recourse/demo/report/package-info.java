/** What an import found, kept on disk and written as JSON or CSV. */
@NullMarked
package dev.recourse.demo.report;

import org.jspecify.annotations.NullMarked;
