/** Generates the kernels that hand out the jobs of stages to threads. Helper threads run nothing else. */
package dev.softgl.pipeline.schedule;
