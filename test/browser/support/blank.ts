import * as cueline from 'cueline';

window.cueline = cueline;
