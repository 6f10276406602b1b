/** YAML and JSON text as an immutable tree that remembers where each value was written. */
package hems.input.yaml;
