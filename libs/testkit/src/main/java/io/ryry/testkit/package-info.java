/** Test support shared by all modules. */
@NullMarked
package io.ryry.testkit;

import org.jspecify.annotations.NullMarked;
