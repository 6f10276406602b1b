/** Plans one case from end to end: stores' end values, the MILP, and adaptive batteries' levels. */
package hems.study.adaptive;
