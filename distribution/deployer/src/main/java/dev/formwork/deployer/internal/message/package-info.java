/** Makes a message provider of the properties files in the folder. */
@NullMarked
package dev.formwork.deployer.internal.message;

import org.jspecify.annotations.NullMarked;
