package rescert.certifier;


/** A goal that is made only when its turn comes, since a fan may have thousands of large ones. */
interface Subgoal {
  Goal make();
}
