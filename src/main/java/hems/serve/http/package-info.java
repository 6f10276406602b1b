/** The routes, their guards and their answers. Only this package knows Javalin. */
package hems.serve.http;
