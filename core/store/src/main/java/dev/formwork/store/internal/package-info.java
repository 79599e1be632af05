/**
 * The runtime's stores, over JDBC.
 *
 * <p>{@code Database} owns the pool and the transactions, {@code Schema} the migrations, and each
 * store is one class of queries. All SQL is in the subset that SQLite and PostgreSQL share; what is
 * peculiar to one database is behind {@code Backend}.
 */
@NullMarked
package dev.formwork.store.internal;

import org.jspecify.annotations.NullMarked;
