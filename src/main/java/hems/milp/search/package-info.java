/** The built-in branch and cut, which hands over to a back end if its gap stays open. */
package hems.milp.search;
