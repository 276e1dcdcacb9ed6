/** The configuration of `npx cucumber-js`: its default profile. */
import { defaultProfile } from '../run/hosted/profile';

export default defaultProfile();
