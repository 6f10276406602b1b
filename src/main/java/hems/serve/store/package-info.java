/** What the service keeps in SQLite: users, plans, homes and their files. */
package hems.serve.store;
