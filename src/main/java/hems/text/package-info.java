/** Numbers, lengths of time and lists as text, the same in every locale. */
package hems.text;
