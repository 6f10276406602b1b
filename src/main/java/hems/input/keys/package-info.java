/**
 * The means to declare a key once. Reading, merging, suggestions for misspelt keys, the JSON Schema
 * and the reference tables all follow from the declarations.
 */
package hems.input.keys;
