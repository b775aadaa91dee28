"""What the commands install and set up."""
