export { type ErrsIntegration, errsIntegration } from './integration.js';
