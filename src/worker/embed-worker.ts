// The worker again, under the name by which the build knows to give it the compact edition of the library.
import './worker';
