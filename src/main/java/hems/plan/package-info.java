/** What every device does in every slot, and the figures that follow from it. */
package hems.plan;
