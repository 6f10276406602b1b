/** Recognises runs and uses in a schedule's columns, and checks them. */
package hems.audit.run;
