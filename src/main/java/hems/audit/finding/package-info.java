/** What a check is given, and how it words what it finds. */
package hems.audit.finding;
