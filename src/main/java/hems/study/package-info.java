/** Plans and audits the three cases of one scenario. */
package hems.study;
