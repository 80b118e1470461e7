/** The importing core. It signals what is wrong and offers ways to go on; application.yml chooses among them. */
@NullMarked
package dev.recourse.demo.airports;

import org.jspecify.annotations.NullMarked;
