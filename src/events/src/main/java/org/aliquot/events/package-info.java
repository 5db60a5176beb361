/**
 * The output folder: its manifest and event logs, written and read.
 *
 * <p>Internal: types are public only for Aliquot's other modules.
 */
package org.aliquot.events;
